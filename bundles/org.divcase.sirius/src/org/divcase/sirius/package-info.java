/** The Sirius viewpoint. It compiles without Sirius, and does nothing where Sirius is absent. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.sirius;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
