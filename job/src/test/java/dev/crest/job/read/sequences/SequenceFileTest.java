package dev.crest.job.read.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceFileTest {
  private static final String ONE = "[1+2j, -0.5+0j, 0-1j, 0+0j]";
  private static final String TWO = "[1+0j, 1+0j, -1+0j, 1+0j, -1+0j, 1+0j]";

  private static String read(byte[] bytes, Layout layout) {
    return Reads.file(bytes, "f", Reads.options(layout, 0)).inputs().stream()
        .map(Input::symbols)
        .toList()
        .toString();
  }

  private static String read(String text) {
    return read(text.getBytes(UTF_8), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1+2i,-0.5,-i,0",
        "(1+2j) (-0.5+0j) (-0-1j) 0j",
        " (1.0e+00+2.0e+00j)  (-5.0e-01+0.0e+00j)  (0.0e+00+-1.0e+00j)  (0+0j)",
        "1 + 2i   -0.5 + 0i   0 - 1i   0 + 0i",
        "1 + 2i, -.5, -1i, 0,,",
        "1+2i;-0,5;-1i;0",
        "1+2i\t-0,5\t-1i\t0",
        "1+2i,\t-0.5,\t-1i,\t0",
        "\"1+2i\",\"-0,5\",\"-1i\",\"0\"",
        "1+2i\n-0.5\n\n-1i\n0\n",
        "re,im\n1,2\n-0.5,0\n0,-1\n0,0",
        "Im Re\n2 1\n0 -0.5\n-1 0\n0 0",
        "i,q\n1,2\n-0.5,0\n0,-1\n0,0",
        ",real,imag\n0,1,2\n1,-0.5,0\n2,0,-1\n3,0,0",
        "sep=;\r\nMy 16-QAM sequence;\r\n;\r\nRe;Im\r\n1;2\r\n-0,5;0\r\n0;-1\r\n0;0\r\n",
        "# re im\n1 2\n-0.5 0\n0 -1\n0 0",
        "re,note,im\n1,ok,2\n-0.5,,0\n0,ok,-1\n0,,0",
        "k,re,im\n0,1,2\n1,-0.5,0\n2,0,-1\n3,0,0",
        "% comment\n802.11 style, 4 carriers\n1+2i,\u22120.5,-1i,0 # trailing",
        "a = [1+2i, -0.5, -1*i, 0];",
        "[ 1. +2.j -0.5+0.j  0. -1.j  0. +0.j]",
        "array([ 1. +2.j, -0.5+0.j,\n  0. -1.j,  0. +0.j])",
        "0,1,2,3\n(1+2j),(-0.5+0j),-1j,0j",
        "first,1+2i,-0.5,-1i,0",
        "\ufeff1+2i,-0.5,-1i,0\r\n\u001a",
        ",,1+2i,-0.5,-1i,0",
        "a = [1+2i -0.5 ...\n -1i 0];"
      })
  void oneSequenceInManyForms(String text) {
    assertThat(read(text)).isEqualTo(ONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 -1\n1 -1 1",
        "Ga\n1,1,-1\n\nGb\n1,-1,1",
        "a,b,c\r1,1,-1\r1,-1,1",
        "x = [1 1 -1; 1 -1 1];",
        "[[ 1  1 -1]\n [ 1 -1  1]]",
        "[[1, 1, -1], [1, -1, 1]]",
        "x = [\n1 1 -1\n1 -1 1\n];",
        "1,1,-1;\n1,-1,1;",
        "Ga;1;1;-1\nGb;1;-1;1",
        ",0,1,2\n0,1,1,-1\n1,1,-1,1",
        "+1 +1 -1\n+1 -1 +1"
      })
  void twoRowsInManyForms(String text) {
    assertThat(read(text)).isEqualTo(TWO);
    assertThat(Reads.text(text).inputs()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32LE", "windows-1252"})
  void encodings(String charset) {
    assertThat(
            read("Gr\u00f6\u00dfe\r\n1+2i,-0.5,-1i,0\r\n".getBytes(Charset.forName(charset)), null))
        .isEqualTo(ONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,1,1/1,NaN,1|f: line 2, column 2: 'NaN' is not a finite number",
        "nan/1/1|line 1, column 1",
        "1/1/abc/1|line 3, column 1: 'abc'",
        "1x/1/1|line 1, column 1",
        "1,(2),1|line 1, column 2",
        "re,im/1,/2,|line 2, column 2",
        "1,1,1e999|line 1, column 3",
        "1,,1|line 1, column 2: the cell is empty",
        "1,1,1/,1,1|line 2, column 1: the cell is empty",
        "x,1,1/1,1,1|line 1, column 1",
        "oops,1,1,1/1,1,1,1|line 1, column 1",
        "1,1,1/oops,1,1|line 2, column 1",
        "1,1,1/#VALUE!,1,1|line 2, column 1",
        "1,1,1/a,b,1|line 2, column 1",
        "# c/1,1,1/0,0,0|line 3, column 1: the sequence is all zeros",
        "re,im/1,1/1|line 3, column 2",
        "re,im/1,1j|cannot itself be complex",
        "1,2/3,4/5,6|--layout re-im",
        "re0,im0,re1,im1/1,2,3,4|--layout re-im-rows",
        "1,5;1.000;2|both decimal commas and decimal points",
        "0,5 1,5 2,5|--delimiter",
        "Columns 1 through 3/1 1 1|writematrix",
        "[1 1 1/ 1 1 1]|one sequence or several",
        "just words|holds no numbers",
        "1e200 1e200 1|Rescale"
      })
  void refusalsSayWhere(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFlagSettlesTheLayout() {
    byte[] text = "1,2\n3,4".getBytes(UTF_8);
    assertThat(read(text, Layout.RE_IM)).isEqualTo("[1+2j, 3+4j]");
    assertThat(read(text, Layout.COLUMNS)).isEqualTo("[1+0j, 3+0j, 2+0j, 4+0j]");
    assertThat(read(text, Layout.ROWS)).isEqualTo("[1+0j, 2+0j, 3+0j, 4+0j]");
  }

  @Test
  @Tag("slow")
  void lengthIsLimited() {
    assertThat(Reads.text("-1,".repeat(Input.MAX_LENGTH)).inputs().get(0).power())
        .isEqualTo(Input.MAX_LENGTH);
    assertThatThrownBy(() -> read("1.5 ".repeat(Input.MAX_LENGTH + 1)))
        .hasMessageContaining("the limit is 1048576");
  }

  private static byte[] npy(String type, String order, String shape, Consumer<ByteBuffer> data) {
    String header =
        "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': " + shape + ", }\n";
    ByteBuffer out =
        ByteBuffer.allocate(200)
            .put(
                ("\u0093NUMPY\u0001\u0000" + (char) header.length() + "\u0000" + header)
                    .getBytes(StandardCharsets.ISO_8859_1));
    data.accept(out.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    return Arrays.copyOf(out.array(), out.position());
  }

  private static final byte[] COMPLEX =
      npy(
          ">c8",
          "False",
          "(4,)",
          out -> DoubleStream.of(1, 2, -0.5, 0, 0, -1, 0, 0).forEach(x -> out.putFloat((float) x)));

  @Test
  void numpyArrays() {
    assertThat(read(COMPLEX, null)).isEqualTo(ONE);
    assertThat(
            read(
                npy(
                    "<i2",
                    "True",
                    "(2, 3)",
                    out -> IntStream.of(1, 1, 1, -1, -1, 1).forEach(x -> out.putShort((short) x))),
                null))
        .isEqualTo(TWO);
    assertThatThrownBy(
            () ->
                read(
                    npy("<f8", "False", "(2,)", out -> out.putDouble(1).putDouble(Double.NaN)),
                    null))
        .hasMessageContaining("row 1, column 2");
    assertThatThrownBy(() -> read(npy("|O", "False", "(2,)", out -> {}), null))
        .hasMessageContaining("must hold an array");
    assertThatThrownBy(() -> read(npy("<f8", "False", "(999999999, 999999999)", out -> {}), null))
        .hasMessageContaining("cut short");
  }

  @Test
  void unsignedSamplesLoseTheirOffsetAndUnsignedSymbolsDoNot() {
    byte[] file =
        npy("<u2", "False", "(2,)", out -> out.putChar((char) 32769).putChar((char) 32767));
    Options inTime =
        new Options(null, null, 0, false, true, false, 0, List.of(), IntegerCoding.UNSTATED);
    assertThat(Reads.shown(Reads.file(file, "f", inTime))).isEqualTo("2 0");
    assertThat(read(file, null)).isEqualTo("[32769+0j, 32767+0j]");
  }

  @Test
  void bareFloatsGetAHint() {
    byte[] file =
        ByteBuffer.allocate(16)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putFloat(1)
            .putFloat(0)
            .putFloat(0)
            .putFloat(1)
            .array();
    assertThat(Reads.file(file, "x.cf32", Reads.options(null, 0)).notes())
        .singleElement()
        .asString()
        .contains("--time-domain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 1 -1 0 1",
        "3+1j 1-1j -3-3j 1+3j",
        "k,re,im\n0,0.5,0\n1,0.7,0",
        "0.5 0.7 0.1"
      })
  void plainSymbolsGetNoHint(String text) {
    assertThat(Reads.text(text).notes()).noneMatch(note -> note.contains(" --"));
  }
}
