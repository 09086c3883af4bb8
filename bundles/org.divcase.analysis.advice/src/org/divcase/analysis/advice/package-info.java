/** What would change a claim, found by analysing altered copies of the study. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.analysis.advice;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
