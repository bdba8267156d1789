package org.numspec.runner.engine.mysql;

import com.mysql.cj.MysqlType;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.numspec.runner.api.Parameter;

/** The packets that a client sends. */
final class Commands {
  private static final byte COM_QUIT = 0x01;
  private static final byte COM_QUERY = 0x03;
  private static final byte COM_STMT_PREPARE = 0x16;
  private static final byte COM_STMT_EXECUTE = 0x17;
  private static final byte COM_STMT_CLOSE = 0x19;
  private static final byte COM_RESET_CONNECTION = 0x1F;
  private static final int UNSIGNED = 0x8000;

  private final boolean queryAttributes;

  /** With query attributes, which the handshake settles, two commands have more fields. */
  Commands(boolean queryAttributes) {
    this.queryAttributes = queryAttributes;
  }

  byte[] quit() {
    return new byte[] {COM_QUIT};
  }

  byte[] reset() {
    return new byte[] {COM_RESET_CONNECTION};
  }

  byte[] query(String sql) {
    // No attributes, in one set.
    return withText(queryAttributes ? new byte[] {COM_QUERY, 0, 1} : new byte[] {COM_QUERY}, sql);
  }

  byte[] prepare(String sql) {
    return withText(new byte[] {COM_STMT_PREPARE}, sql);
  }

  byte[] close(int statement) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(COM_STMT_CLOSE);
    integer(out, statement, 4);
    return out.toByteArray();
  }

  byte[] execute(int statement, List<Parameter> parameters) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(COM_STMT_EXECUTE);
    integer(out, statement, 4);
    out.write(0); // no cursor
    integer(out, 1, 4); // once
    if (parameters.isEmpty()) {
      return out.toByteArray();
    }
    if (queryAttributes) {
      length(out, parameters.size());
    }
    BitSet nulls = new BitSet();
    for (int i = 0; i < parameters.size(); i++) {
      nulls.set(i, parameters.get(i).text() == null);
    }
    out.writeBytes(Arrays.copyOf(nulls.toByteArray(), (parameters.size() + 7) / 8));
    out.write(1); // types follow
    for (Parameter parameter : parameters) {
      integer(out, typeId(parameter.type()), 2);
      if (queryAttributes) {
        out.write(0); // no name
      }
    }
    parameters.forEach(parameter -> value(out, parameter));
    return out.toByteArray();
  }

  private static int typeId(Parameter.Type type) {
    return switch (type) {
      case BIGINT -> MysqlType.FIELD_TYPE_LONGLONG;
      case BIGINT_UNSIGNED -> MysqlType.FIELD_TYPE_LONGLONG | UNSIGNED;
      case DECIMAL -> MysqlType.FIELD_TYPE_NEWDECIMAL;
      case DOUBLE -> MysqlType.FIELD_TYPE_DOUBLE;
      case VARCHAR -> MysqlType.FIELD_TYPE_VAR_STRING;
      case NULL -> MysqlType.FIELD_TYPE_NULL;
    };
  }

  private static void value(ByteArrayOutputStream out, Parameter parameter) {
    String text = parameter.text();
    if (text == null) {
      return;
    }
    switch (parameter.type()) {
      case BIGINT, BIGINT_UNSIGNED -> integer(out, new BigInteger(text).longValue(), 8);
      case DOUBLE -> integer(out, Double.doubleToLongBits(Double.parseDouble(text)), 8);
      default -> {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        length(out, bytes.length);
        out.writeBytes(bytes);
      }
    }
  }

  private static void length(ByteArrayOutputStream out, int length) {
    if (length < 0xFB) {
      out.write(length);
    } else {
      int size = length < 1 << 16 ? 2 : length < 1 << 24 ? 3 : 8;
      out.write(size == 2 ? 0xFC : size == 3 ? 0xFD : 0xFE);
      integer(out, length, size);
    }
  }

  private static void integer(ByteArrayOutputStream out, long value, int size) {
    for (int i = 0; i < size; i++) {
      out.write((int) (value >> Byte.SIZE * i));
    }
  }

  private static byte[] withText(byte[] prefix, String sql) {
    byte[] text = sql.getBytes(StandardCharsets.UTF_8);
    byte[] command = Arrays.copyOf(prefix, prefix.length + text.length);
    System.arraycopy(text, 0, command, prefix.length, text.length);
    return command;
  }
}
