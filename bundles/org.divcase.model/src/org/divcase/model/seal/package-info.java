/** Ties judgements and tests to the inputs that they were made on. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.model.seal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
