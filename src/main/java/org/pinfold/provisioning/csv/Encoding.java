package org.pinfold.provisioning.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/**
 * How a file's bytes are text.
 *
 * @param assumed whether nothing but the look of the text can tell that the charset is right
 */
record Encoding(Charset charset, boolean assumed) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** What other code pages, and UTF-8, turn into when they are read as Windows-1252. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          String.join(
              "|",
              "[^\\p{ASCII}\\p{L}\\u00A0‘’“”„–—…´]|[ªºµƒˆ]",
              "[\\p{L}&&\\P{ASCII}]{4}",
              "(?<!\\p{L})[\\p{L}&&\\P{ASCII}]{2,}(?!\\p{L})",
              "\\p{Ll}[\\p{Lu}‘“„&&\\P{ASCII}]",
              "[ÂÃÄÅ][^\\p{ASCII}À-ÿ]"));

  /** A byte-order mark goes before {@code stated}, which goes before what the bytes suggest. */
  static Encoding of(Upload upload, @Nullable Charset stated) throws IOException {
    try (BOMInputStream in = skipBom(upload)) {
      String start = new String(in.readNBytes(512), ISO_8859_1);
      refuseOtherFormats(start);
      if (in.hasBOM()) {
        return new Encoding(Charset.forName(in.getBOMCharsetName()), false);
      }
      if (stated != null) {
        return new Encoding(stated, false);
      }
      if (start.chars().filter(c -> c == 0).count() > start.length() / 4) {
        return new Encoding(zerosComeFirst(start) ? UTF_16BE : UTF_16LE, false);
      }
      return isUtf8(upload) ? new Encoding(UTF_8, false) : new Encoding(WESTERN, true);
    }
  }

  private static void refuseOtherFormats(String start) {
    if (start.startsWith("PK\3\4")
        || start.startsWith("\320\317\21\340")
        || start.startsWith("\37\213")) {
      throw new Refusal(
          ErrorCode.INVALID_REQUEST, "The file is a workbook or an archive. Save it as CSV UTF-8.");
    }
    if (start.startsWith("--") && start.contains("form-data")) {
      throw new Refusal(
          ErrorCode.INVALID_REQUEST,
          "Send the file itself as the body, not a form: with curl, --data-binary @FILE.");
    }
  }

  private static boolean zerosComeFirst(String bytes) {
    int balance = 0;
    for (int i = bytes.indexOf(0); i >= 0; i = bytes.indexOf(0, i + 1)) {
      balance += i % 2 == 0 ? 1 : -1;
    }
    return balance > 0;
  }

  private static boolean isUtf8(Upload upload) throws IOException {
    try (InputStream in = upload.open()) {
      new InputStreamReader(in, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static BOMInputStream skipBom(Upload upload) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(upload.open())
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }

  /** Bad bytes become U+FFFD, so that they matter only in a cell that is used. */
  Reader open(Upload upload) throws IOException {
    return new InputStreamReader(skipBom(upload), charset);
  }

  /** Refuses a cell that was probably not written in this encoding. */
  void check(Column column, String cell) {
    if (assumed && NOT_WESTERN.matcher(cell).find()) {
      throw Refusal.ofField(
          column.field(),
          "is in an unknown encoding: the file is not UTF-8, and Windows-1252 gives "
              + Cells.quoted(cell)
              + ". Save it as CSV UTF-8, or name its encoding, as in encoding=windows-1251");
    }
    if (cell.indexOf('\uFFFD') >= 0) {
      throw Refusal.ofField(
          column.field(),
          "has a character that is damaged or not %s. Save the file as CSV UTF-8"
              .formatted(charset.name()));
    }
  }
}
