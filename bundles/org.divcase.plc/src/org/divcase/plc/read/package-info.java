/** The readers of PLCopen TC6 XML, Rockwell L5X, TwinCAT projects and structured text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.plc.read;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
