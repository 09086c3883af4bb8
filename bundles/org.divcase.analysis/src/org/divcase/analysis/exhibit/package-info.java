/** Tables and charts as plain data, which the workbench and the documents draw. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.analysis.exhibit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
