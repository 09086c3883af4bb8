/** The exact linear programme behind the bounds, and the separate check of its solutions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.math.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
