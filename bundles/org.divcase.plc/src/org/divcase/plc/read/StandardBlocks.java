package org.divcase.plc.read;

import java.util.regex.Pattern;
import org.divcase.plc.Circuit;

/**
 * The functions and blocks that come with a controller. Each counts as one gate, whose outputs and
 * state depend on all its inputs, and which writes nothing else but through an address that it is
 * given.
 */
final class StandardBlocks {
  private static final String TYPE =
      "(SAFE)?(BOOL|BYTE|[DL]?WORD|U?[SDL]?INT|L?REAL|L?TIME|L?DATE|L?TOD|L?DT|W?STRING|ANY|TIME_OF_DAY|DATE_AND_TIME|BCD)";

  /** IEC 61131-3, perhaps with a number of inputs and types in the name. */
  private static final String STANDARD =
      "(S_|SF_)?(AND|OR|XOR|NOT|ADD|SUB|MUL|DIV|MOD|EXPT|MOVE|ABS|SQRT|LN|LOG|EXP|A?(SIN|COS|TAN)|ATAN2"
          + "|SH[LR]|RO[LR]|SEL|MAX|MIN|LIMIT|MUX|G[TE]|L[TE]|EQ|NE|W?(LEN|LEFT|RIGHT|MID|CONCAT|INSERT"
          + "|DELETE|REPLACE|FIND)|TRUNC|MULTIME|DIVTIME|SR|RS|[RF]_TRIG|CTU|CTD|CTUD|L?(TP|TON|TOF)|RTC|SEMA)"
          + "_?\\d{0,2}(_E|_"
          + TYPE
          + "){0,3}|("
          + TYPE
          + "_){0,2}(TO|TRUNC)(_"
          + TYPE
          + "){1,2}";

  /** PLCopen's Safety Software, part 1. */
  private static final String SAFETY =
      "SF_(EQUIVALENT|ANTIVALENT|MODESELECTOR|EMERGENCYSTOP|ESPE|PSE|SAFESTOP[12]|GUARD|GUARDMONITORING"
          + "|GUARDLOCKING(_2|SERIAL)?|SAFELYLIMITEDSPEED|TWOHANDCONTROLTYPEIII?C?|TESTABLESAFETYSENSOR"
          + "|MUTING(SEQ|PAR|PAR_2SENSOR)|ENABLESWITCH(_2)?|SAFETYREQUEST|OUTCONTROL|EDM|OVERRIDE|RESETBUTTON)"
          + "(_V\\d[_\\d]*)?";

  /** The operators and the plainest library blocks of CODESYS and TwinCAT. */
  private static final String MAKERS =
      "TIME|LTIME|__ISVALIDREF|FLOOR|CEIL|FRAC|LMOD|LTRUNC|MODABS|BLINK|HYSTERESIS|LIMITALARM|LIN_TRAFO"
          + "|MEMCPY|MEMMOVE|MEMSET|MEMCMP|SYSMEM(CPY|MOVE|SET|CMP)|F_SCALE|GETCURTASKINDEX(EX)?"
          + "|F_CREATEAMSNETID|FB_ECGET(ALLSLAVESTATES|CONFSLAVES|MASTER(DEV)?STATE|SLAVESTATE|SLAVECOUNT)"
          + "|MODBUSRTUMASTER\\w*('S \\w+)?";

  private static final Pattern KNOWN = Pattern.compile(STANDARD + "|" + SAFETY + "|" + MAKERS);

  private StandardBlocks() {}

  /** Whether the name, after that of any library, is of such a block. */
  static boolean has(String name) {
    return KNOWN.matcher(Circuit.key(last(name))).matches();
  }

  /** What follows the last dot. */
  static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
