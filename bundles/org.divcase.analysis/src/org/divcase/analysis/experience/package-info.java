/** What tests and service say of a system and its trains. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.analysis.experience;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
