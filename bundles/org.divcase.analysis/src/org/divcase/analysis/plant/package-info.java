/** A plant as its analysis resolved it, event by event. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.analysis.plant;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
