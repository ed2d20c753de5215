package chordlab.explain;

import chordlab.api.protocol.Key;
import chordlab.api.protocol.Lookup;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.SuccessorList;
import chordlab.api.protocol.Ticket;
import chordlab.input.BadInput;
import chordlab.sim.Envelope;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks into messages. They are records, so this works for a user's as for ours. */
final class Contents {
  private static final int MOST_ITEMS = 16;

  /** A negative number below this is taken for a 64-bit identifier, and not for a marker. */
  private static final long LEAST_SIGNED = Integer.MIN_VALUE;

  private Contents() {}

  /** A message's type, and its fields. */
  static String of(Message message) {
    Object body = message instanceof Envelope envelope ? envelope.body() : message;
    String fields = body instanceof Record record ? fields(record) : text(body);
    return Words.printable(message.type() + (fields.isEmpty() ? "" : "(" + fields + ")"));
  }

  /** Whether something is a value, or has it among its parts at any depth. */
  static boolean holds(@Nullable Object whole, Object value) {
    return value.equals(whole) || parts(whole).stream().anyMatch(part -> holds(part, value));
  }

  private static List<@Nullable Object> parts(@Nullable Object whole) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (whole instanceof Record record) {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        parts.add(read(record, component));
      }
    } else if (whole instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (whole instanceof SuccessorList list) {
      parts.addAll(list.peers());
    } else if (whole instanceof Map<?, ?> map) {
      parts.addAll(map.entrySet());
    } else if (whole instanceof Map.Entry<?, ?> entry) {
      parts.add(entry.getKey());
      parts.add(entry.getValue());
    } else if (whole != null && whole.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(whole); i++) {
        parts.add(Array.get(whole, i));
      }
    }
    return parts;
  }

  private static @Nullable Object read(Record record, RecordComponent component) {
    Method accessor = component.getAccessor();
    try {
      return accessor.trySetAccessible() ? accessor.invoke(record) : "?";
    } catch (ReflectiveOperationException e) {
      return "?";
    }
  }

  /** Tickets and the engine's handle of a lookup are left out, since they tell a reader nothing. */
  private static String fields(Record record) {
    List<String> fields = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(record, component);
      if (!(value instanceof Ticket<?>)
          && !(value == null && component.getType() == Lookup.class)) {
        fields.add(component.getName() + "=" + text(value));
      }
    }
    return String.join(", ", fields);
  }

  private static String text(@Nullable Object value) {
    if (value == null) {
      return "none";
    } else if (value instanceof Long number) {
      return number < LEAST_SIGNED ? Words.id(number) : number.toString();
    } else if (value instanceof String string) {
      return BadInput.quote(string);
    } else if (value instanceof Key key) {
      return BadInput.quote(key.name());
    } else if (value instanceof Lookup lookup) {
      return "(key=" + Words.id(lookup.key()) + ", origin=" + lookup.origin() + ")";
    } else if (value instanceof Enum<?> constant) {
      return Words.of(constant);
    }
    return ofCompound(value);
  }

  private static String ofCompound(Object value) {
    if (value instanceof Record record) {
      String fields = fields(record);
      // Where a field may hold one of several records, the class is part of the content.
      boolean isNamed = fields.isEmpty() || record.getClass().getInterfaces().length > 0;
      return (isNamed ? record.getClass().getSimpleName() : "") + "(" + fields + ")";
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return text(entry.getKey()) + "=" + text(entry.getValue());
    } else if (value instanceof Collection<?>
        || value instanceof Map<?, ?>
        || value.getClass().isArray()) {
      return list(value);
    }
    String text = value.toString();
    return text.startsWith(value.getClass().getName() + "@")
        ? value.getClass().getSimpleName()
        : text;
  }

  private static String list(Object items) {
    List<@Nullable Object> parts = parts(items);
    String rest =
        parts.size() > MOST_ITEMS ? " and " + (parts.size() - MOST_ITEMS) + " more]" : "]";
    return parts.stream()
        .limit(MOST_ITEMS)
        .map(Contents::text)
        .collect(Collectors.joining(", ", "[", rest));
  }
}
