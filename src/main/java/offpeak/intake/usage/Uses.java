package offpeak.intake.usage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import offpeak.intake.table.Spool;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The records once more, as running numbers, so that their text is parsed only once. They take
 * about ten bytes each, in a temporary file without a name: memory does not grow with them.
 */
final class Uses implements AutoCloseable {
  private static final int BLOCK = 1 << 20;

  /** Seven numbers of at most ten bytes. */
  private static final int LONGEST_USE = 70;

  /**
   * A record, with its ids as numbers.
   *
   * @param contract 0 if the record names none
   * @param start the instant at which it starts
   * @param firstSlot the first slot that it touches, counted since 1970
   */
  record Use(
      int customer,
      int cell,
      int application,
      int contract,
      long start,
      int firstSlot,
      int lastSlot) {}

  private final Block block = new Block();
  private final IntList spooledLengths = new IntArrayList();
  private @Nullable Spool spool;

  void add(Use use) {
    if (block.position > BLOCK - LONGEST_USE) {
      spill();
    }
    block.write(use);
  }

  private void spill() {
    try {
      if (spool == null) {
        spool = new Spool("records");
      }
      spool.append(block.bytes, block.position);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the import needs room in the temporary folder " + System.getProperty("java.io.tmpdir"),
          e);
    }
    spooledLengths.add(block.position);
    block.rewind();
  }

  /** Hands the uses over in the order in which they came. Nothing is added afterwards. */
  void replay(Work work, Consumer<Use> consumer) {
    if (spool == null) {
      block.replay(block.position, consumer);
      return;
    }
    spill();
    try (InputStream in = spool.open()) {
      for (int index = 0; index < spooledLengths.size(); index++) {
        work.progress((double) index / spooledLengths.size());
        int length = spooledLengths.getInt(index);
        if (in.readNBytes(block.bytes, 0, length) < length) {
          throw new EOFException("the temporary file is cut short");
        }
        block.replay(length, consumer);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      if (spool != null) {
        spool.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Numbers of seven bits a byte. Times are written as steps from those of the use before. */
  private static final class Block {
    final byte[] bytes = new byte[BLOCK];
    int position;
    private long start;
    private int slot;

    void rewind() {
      position = 0;
      start = 0;
      slot = 0;
    }

    void write(Use use) {
      write(use.customer());
      write(use.cell());
      write(use.application());
      write(use.contract());
      writeSigned(use.start() - start);
      writeSigned(use.firstSlot() - slot);
      write(use.lastSlot() - use.firstSlot());
      start = use.start();
      slot = use.firstSlot();
    }

    void replay(int length, Consumer<Use> consumer) {
      rewind();
      while (position < length) {
        int customer = (int) read();
        int cell = (int) read();
        int application = (int) read();
        int contract = (int) read();
        start += readSigned();
        slot += (int) readSigned();
        consumer.accept(
            new Use(customer, cell, application, contract, start, slot, slot + (int) read()));
      }
    }

    private void writeSigned(long number) {
      write((number << 1) ^ (number >> 63));
    }

    private long readSigned() {
      long folded = read();
      return (folded >>> 1) ^ -(folded & 1);
    }

    private void write(long number) {
      long rest = number;
      for (; rest >= 0x80; rest >>>= 7) {
        bytes[position++] = (byte) (rest | 0x80);
      }
      bytes[position++] = (byte) rest;
    }

    private long read() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes[position++];
        number |= (next & 0x7fL) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }
  }
}
