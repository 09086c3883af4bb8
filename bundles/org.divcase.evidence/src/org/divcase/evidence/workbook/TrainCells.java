package org.divcase.evidence.workbook;

import java.util.List;

/**
 * The addresses of one train's figures. An unknown θlo is 0, and an unknown θhi or p_faulty 1.
 *
 * @param leastMean the least that pfd1 may be; 0 where it is not known
 * @param greatestMean the greatest; 1 where it is not known
 * @param theta the train's θ for each listed demand, at the greatest density
 * @param stretch the greatest density over the least
 */
record TrainCells(
    String lo,
    String hi,
    String faulty,
    String ratio,
    String leastMean,
    String greatestMean,
    List<String> theta,
    String stretch) {}
