/** Word documents: our own report, and evidence inside the user's. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.evidence.docx;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
