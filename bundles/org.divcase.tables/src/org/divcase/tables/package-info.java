/** Reads CSV, TSV and XLSX as people save them, and imports their rows into a study. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.tables;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
