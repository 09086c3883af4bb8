/** Draws the charts that analyses offer. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.diagram.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
