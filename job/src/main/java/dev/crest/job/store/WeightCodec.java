package dev.crest.job.store;

import dev.crest.offset.Window.Place;
import dev.crest.search.WeightTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The tables of a search as bytes, to travel and to be saved. Two lists can be joined as bytes. */
public final class WeightCodec {
  private static final int BYTES = 2 + Long.BYTES + Double.BYTES;

  /** By their numbers in a checkpoint. */
  private static final List<Place> PLACES = List.of(Place.FIRST, Place.INNER, Place.LAST);

  private WeightCodec() {}

  public static byte[] encode(List<WeightTable> tables) {
    ByteBuffer out = ByteBuffer.allocate(BYTES * tables.size());
    for (WeightTable table : tables) {
      out.put((byte) table.width()).put((byte) PLACES.indexOf(table.place()));
      out.putLong(table.code()).putDouble(table.bound());
    }
    return out.array();
  }

  public static List<WeightTable> decode(byte[] bytes) {
    List<WeightTable> tables = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      tables.add(new WeightTable(in.get(), PLACES.get(in.get()), in.getLong(), in.getDouble()));
    }
    return tables;
  }
}
