/** An open study as all its editors share it: its edits, results and problems. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.ui.session;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
