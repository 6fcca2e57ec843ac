package io.swarmgrid.algorithm.archive;

/**
 * Each point's rank in every coordinate, as the fields of a few longs. A guard bit above each field
 * lets one subtraction compare many ranks, where a loop over so few would spend its time starting.
 */
final class PackedRanks {
  private final int bits;
  private final int perWord;

  /** By word and slot. */
  private final long[][] words;

  /** By word: the guard bits, and the ranks that points are being compared with. */
  private final long[] guards;

  private final long[] probe;

  PackedRanks(int dimensions, int slots) {
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(slots) + 1;
    perWord = Long.SIZE / bits;
    words = new long[(dimensions + perWord - 1) / perWord][slots];
    guards = new long[words.length];
    probe = new long[words.length];
    for (int d = 0; d < dimensions; d++) {
      guards[d / perWord] |= 1L << (d % perWord * bits + bits - 1);
    }
  }

  private void pack(int[] ranks) {
    for (int word = 0, d = 0; word < probe.length; word++) {
      long packed = 0;
      for (int shift = 0; shift < perWord * bits && d < ranks.length; shift += bits) {
        packed |= (long) ranks[d++] << shift;
      }
      probe[word] = packed;
    }
  }

  /**
   * Returns the last place in a stretch of slots whose point ranks below some ranks in every
   * coordinate, or else in none; -1 if there is no such place.
   */
  int last(int[] slots, int from, int to, int[] ranks, boolean below) {
    pack(ranks);
    long[] first = words[0];
    long guard = guards[0];
    long key = probe[0];
    long wanted = below ? 0 : guard;
    for (int at = to - 1; at >= from; at--) {
      if ((((first[slots[at]] | guard) - key) & guard) == wanted && restAgrees(slots[at], below)) {
        return at;
      }
    }
    return -1;
  }

  private boolean restAgrees(int slot, boolean below) {
    for (int word = 1; word < words.length; word++) {
      long atLeast = ((words[word][slot] | guards[word]) - probe[word]) & guards[word];
      if (atLeast != (below ? 0 : guards[word])) {
        return false;
      }
    }
    return true;
  }

  /** Puts a point at some ranks, and moves on the points from there. */
  void insert(int slot, int[] ranks) {
    pack(ranks);
    for (int word = 0; word < words.length; word++) {
      long[] all = words[word];
      long guard = guards[word];
      long key = probe[word];
      int shift = bits - 1;
      for (int i = 0; i < all.length; i++) {
        all[i] += (((all[i] | guard) - key) & guard) >>> shift;
      }
      all[slot] = key;
    }
  }

  /** Takes a point out, and writes the ranks that it had. */
  void remove(int slot, int[] ranks) {
    for (int word = 0, d = 0; word < words.length; word++) {
      long[] all = words[word];
      long guard = guards[word];
      long key = all[slot];
      int shift = bits - 1;
      for (int i = 0; i < all.length; i++) {
        all[i] -= (((all[i] | guard) - key) & guard) >>> shift;
      }
      for (int field = 0; field < perWord && d < ranks.length; field++) {
        ranks[d++] = (int) (key >>> (field * bits)) & ((1 << shift) - 1);
      }
    }
  }
}
