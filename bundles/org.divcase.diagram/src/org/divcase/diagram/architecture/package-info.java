/** Lays out and draws the architecture of a system. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.diagram.architecture;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
