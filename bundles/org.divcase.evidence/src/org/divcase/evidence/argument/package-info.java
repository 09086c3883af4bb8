/** The safety argument, as a GSN figure and as SACM, and the claim as a fault tree. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.evidence.argument;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
