/** The mathematics of software diversity as immutable values. Needs no Eclipse. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.math;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
