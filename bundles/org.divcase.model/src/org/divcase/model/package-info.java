/** Working with a study: creating, naming, validating, and reading and showing its numbers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
