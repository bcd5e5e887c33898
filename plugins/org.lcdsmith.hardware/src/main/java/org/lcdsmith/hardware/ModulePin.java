package org.lcdsmith.hardware;

/** One pin of a module's connector; numbers count from 1. */
public record ModulePin(int number, String symbol, String function) {}
