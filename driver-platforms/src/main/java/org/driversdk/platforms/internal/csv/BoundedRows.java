package org.driversdk.platforms.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.driversdk.oai.ReadOptions;

/**
 * Gives the parser one row at a time, because it would hold a row of any size. Of a row that is
 * past a limit or has a stray quote, it gives only the first cells, and leaves the long and faulty
 * ones empty.
 */
final class BoundedRows extends Reader {
  private static final int LONGEST_KEPT = 500;
  private static final int KEPT_CELLS = 2000;

  private enum Cell {
    EMPTY,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  private final Reader text;
  private final char separator;
  private final ReadOptions limits;
  private final CharBuffer ahead = CharBuffer.allocate(8192).flip();
  private final StringBuilder row = new StringBuilder();
  private final StringBuilder stump = new StringBuilder();
  private final Map<Long, String> faults = new HashMap<>();
  private long rows;
  private int given;
  private int last;

  BoundedRows(Reader text, char separator, ReadOptions limits) {
    this.text = text;
    this.separator = separator;
    this.limits = limits;
  }

  /** Says what is wrong with a row, if anything is. Ask once for each row, counted from 1. */
  Optional<String> fault(long number) {
    return Optional.ofNullable(faults.remove(number));
  }

  private String fault() {
    return "larger than the limit of "
        + limits.maxRecordBytes()
        + " characters or "
        + limits.maxNodes()
        + " values; is a quote not closed?";
  }

  /** Tells whether the text so far ends with a whole line. */
  boolean isAtLineEnd() {
    return last == '\n' || last == '\r';
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (given == row.length()) {
      nextRow();
    }
    int count = Math.min(length, row.length() - given);
    row.getChars(given, given + count, chars, offset);
    given += count;
    return row.isEmpty() ? -1 : count;
  }

  private void nextRow() throws IOException {
    row.setLength(0);
    stump.setLength(0);
    given = 0;
    rows++;
    Cell cell = Cell.EMPTY;
    long size = 0;
    long values = 0;
    long cells = 0;
    int cellStart = 0;
    boolean dropCell = false;
    boolean over = false;
    boolean stray = false;
    boolean oneLine = true;
    while (peek() >= 0) {
      char c = ahead.get();
      last = c;
      boolean endsRow = cell != Cell.QUOTED && (c == '\n' || (c == '\r' && peek() != '\n'));
      boolean endsCell = endsRow || (cell != Cell.QUOTED && c == separator);
      values += endsCell || c == '|' ? 1 : 0;
      over |= ++size > limits.maxRecordBytes() || values > 2L * limits.maxNodes();
      if (!over) {
        row.append(c);
      } else if (!limits.skipsRefused()) {
        throw new IOException(fault());
      }
      if (endsCell) {
        stump.setLength(dropCell ? cellStart : stump.length());
        cellStart = (endsRow || ++cells < KEPT_CELLS ? stump.append(c) : stump).length();
      } else if (!dropCell) {
        stump.append(c);
      }
      boolean afterText =
          cell == Cell.AFTER_QUOTE && !endsCell && c != '"' && !Character.isWhitespace(c);
      stray |= afterText;
      oneLine &= cell != Cell.QUOTED || (c != '\n' && c != '\r');
      dropCell =
          cells >= KEPT_CELLS
              || (!endsCell
                  && (dropCell || afterText || stump.length() - cellStart > LONGEST_KEPT));
      cell = endsCell ? Cell.EMPTY : after(afterText ? Cell.PLAIN : cell, c);
      if (endsRow) {
        break;
      }
    }
    // A quote that is left open takes in later rows, so a row of several lines has no sure end.
    if (over && (cell == Cell.QUOTED || (stray && !oneLine))) {
      throw new IOException(fault());
    }
    if (over || (stray && oneLine && limits.skipsRefused())) {
      faults.put(rows, over ? fault() : "a cell has text after its closing quote");
      row.setLength(0);
      row.append(stump, 0, dropCell && !isAtLineEnd() ? cellStart : stump.length())
          .append(isAtLineEnd() ? "" : "\n");
    }
  }

  private static Cell after(Cell cell, char c) {
    if (c == '"' && cell != Cell.PLAIN) {
      return cell == Cell.QUOTED ? Cell.AFTER_QUOTE : Cell.QUOTED;
    }
    return cell == Cell.EMPTY && !Character.isWhitespace(c) ? Cell.PLAIN : cell;
  }

  private int peek() throws IOException {
    if (!ahead.hasRemaining()) {
      try {
        ahead.limit(Math.max(0, text.read(ahead.clear()))).rewind();
      } catch (CharacterCodingException e) {
        throw new IOException(
            "this or a later row is not valid in the file's encoding; " + CsvTable.ADVICE, e);
      }
    }
    return ahead.hasRemaining() ? ahead.get(ahead.position()) : -1;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
