/** Structured text and its declarations, as syntax trees. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.plc.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
