/** Exports a study's results as evidence, and checks documents that hold it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.evidence;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
