package org.lcdsmith.picture;

/** @param argb rows from the top, 0xAARRGGBB, not premultiplied; the array belongs to whoever asked for the raster */
public record Raster(int width, int height, int[] argb) {}
