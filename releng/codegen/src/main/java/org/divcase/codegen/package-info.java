/** Build-time code generation. */
package org.divcase.codegen;
