/** A workbook whose formulas recompute the bounds and check their proofs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.evidence.workbook;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
