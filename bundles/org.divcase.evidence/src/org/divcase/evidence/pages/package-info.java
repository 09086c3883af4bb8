/** The report as HTML and as PDF. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.evidence.pages;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
