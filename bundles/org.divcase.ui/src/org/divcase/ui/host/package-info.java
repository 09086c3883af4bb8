/** What holds an open study and its file: saving, reverting, and changes by other programs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.ui.host;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
