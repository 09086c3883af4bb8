package org.divcase.plc.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.divcase.plc.Node;

/**
 * What a built-in Logix instruction does with its operands and its rung.
 *
 * @param kind what it counts as
 * @param tests whether it changes the rung's condition for what follows
 * @param arithmetic whether it sets the status flags
 * @param uses a letter for each operand: r is read, w is written, b is both, and - is neither. A
 *     capital does so from the operand to the end of its tag. s is a setting, which is read if it
 *     is a tag, and x is a setting or else as B. The last letter holds for any further operands.
 *     "last" reads all but the last, which it writes.
 */
record L5xInstruction(Node.Kind kind, boolean tests, boolean arithmetic, String uses) {
  private static final String LAST = "last";
  private static final Map<String, L5xInstruction> KNOWN = new HashMap<>();

  static {
    add("XIC XIO", new L5xInstruction(Node.Kind.WIRE, true, false, "r"));
    add("OTE OTL OTU", new L5xInstruction(Node.Kind.COIL, false, false, "w"));
    add("NOT", new L5xInstruction(Node.Kind.WIRE, false, true, LAST));
    add("NOP UID UIE LBL", new L5xInstruction(Node.Kind.WIRE, false, false, "-"));
    tests("EQU EQ NEQ NE GRT GT GEQ GE LES LT LEQ LE LIM LIMIT MEQ ISINF ISNAN AFI", "r");
    add("CMP", new L5xInstruction(Node.Kind.GATE, true, true, "r"));
    tests("ONS", "b");
    tests("DTR", "rrb");
    tests("SQI", "Rrrbr");
    arithmetic("MOV MOVE MVM CLR ADD SUB MUL DIV MOD SQR SQRT NEG ABS AND OR XOR XPY EXPT", LAST);
    arithmetic("SIN COS TAN ASN ASIN ACS ACOS ATN ATAN ATAN2 LN LOG DEG RAD TRN TRUNC", LAST);
    arithmetic("TOD TO_BCD FRD BCD_TO STOD STOR", LAST);
    arithmetic("CPT", "wr");
    arithmetic("FAL", "brrswr");
    arithmetic("FSC", "brrsr");
    arithmetic("AVE STD", "Rrwbr");
    arithmetic("SRT", "Brbr");
    gates("CONCAT MID DELETE INSERT FIND DTOS RTOS UPPER LOWER", LAST);
    gates("SWPB", "rsw");
    gates("SIZE", "-rw");
    gates("BTD", "rrwr");
    gates("TON TOF RTO CTU CTD ALMA ALMD", "br");
    gates("RES", "w");
    gates("OSR OSF", "bw");
    gates("IOT", "r");
    gates("PID", "brrbbr");
    gates("BSL BSR", "Bbr");
    gates("FFL LFL", "rBbr");
    gates("FFU LFU", "Bwbr");
    gates("SQL", "Brbr");
    gates("SQO", "Rrbbr");
    gates("FBC", "RRBbrrbr");
    gates("DDT", "RBBbrrbr");
    gates("ABL ACB", "rbr");
    gates("ACL", "s");
    gates("AHL", "rrrbr");
    gates("ARD ARL", "rwbr");
    gates("AWA AWT", "rrbr");
    gates("PCMD POVR", "bsw");
    gates("PATT PDET PCLF", "bw");
    gates("PSC PFL PPD PRNP", "r");
    gates("PXRQ", "bsB");

    // Safety instructions keep all their results in their own tag.
    gates("DCS DCST DCSTL DCSTM DCSRT DCM DCA DCAF SMAT THRS THRSE TSAM TSSM FSBM CROUT", "bs");
    gates("DIN RIN ESTOP ENPEN LC FPMS ROUT CBCM CBIM CBSSM CPM CSM EPMS AVC MVC MMVC", "bs");

    // So do those of process control, drives and block diagrams.
    gates("TONR TOFR RTOR CTUD OSRI OSFI BTDT MVMT SETD RESD DFF JKFF BAND BOR BXOR BNOT", "b");
    gates("ALM SCL PIDE RMPS POSP SRTP LDLG FGEN TOT DEDT D2SD D3SD IMC CC MMC PMUL SCRV PI", "b");
    gates("INTG SOC UPDN HPF LPF NTCH LDL2 DERV ESEL HLL MUX RLIM SEL SSUM SNEG MAVE MSTD", "b");
    gates("MAXC MINC", "b");

    // The roles of a motion instruction's operands are not listed.
    gates(
        "MSO MSF MASD MASR MDO MDF MDS MAFR MAS MAH MAJ MAM MAG MCD MRP MCCP MAPC MATC MCSV", "x");
    gates("MDAC MGS MGSD MGSR MGSP MAW MDW MAR MDR MAOC MDOC MAAT MRAT MAHD MRHD MCS MCLM", "x");
    gates("MCCM MCCD MCT MCTP MCSD MCSR MDCC", "x");
  }

  private static void gates(String names, String uses) {
    add(names, new L5xInstruction(Node.Kind.GATE, false, false, uses));
  }

  private static void tests(String names, String uses) {
    add(names, new L5xInstruction(Node.Kind.GATE, true, false, uses));
  }

  private static void arithmetic(String names, String uses) {
    add(names, new L5xInstruction(Node.Kind.GATE, false, true, uses));
  }

  private static void add(String names, L5xInstruction instruction) {
    for (String name : names.split(" ")) {
      KNOWN.put(name, instruction);
    }
  }

  static Optional<L5xInstruction> of(String mnemonic) {
    return Optional.ofNullable(KNOWN.get(mnemonic));
  }

  char use(int position, int count) {
    if (LAST.equals(uses)) {
      return position == count - 1 ? 'w' : 'r';
    }
    return uses.charAt(Math.min(position, uses.length() - 1));
  }
}
