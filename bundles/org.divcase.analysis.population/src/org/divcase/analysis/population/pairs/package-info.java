/** Counts the demands that every two of many versions both fail. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.analysis.population.pairs;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
