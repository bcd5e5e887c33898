package org.lcdsmith.hardware;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A value in one of this bundle's JSON files. Gson's streaming reader is used alone, because its tree and reflection
 * classes would slow the start of the command line.
 */
final class Data {
    private final String place;
    private final String text;
    private final Map<String, Data> members = new LinkedHashMap<>();
    private final List<Data> items = new ArrayList<>();

    private Data(String place, JsonReader in) throws IOException {
        this.place = place;
        text = switch (in.peek()) {
            case BEGIN_OBJECT -> readMembers(in);
            case BEGIN_ARRAY -> readItems(in);
            case BOOLEAN -> String.valueOf(in.nextBoolean());
            default -> in.nextString();
        };
    }

    static Data load(String file) {
        try (InputStream stream = Data.class.getResourceAsStream(file)) {
            if (stream == null) {
                throw new IllegalStateException("The data file " + file + " is missing");
            }
            try (JsonReader in = new JsonReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
                return new Data(file, in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the data file " + file, e);
        }
    }

    private String readMembers(JsonReader in) throws IOException {
        in.beginObject();
        while (in.hasNext()) {
            String key = in.nextName();
            members.put(key, new Data(place, in));
        }
        in.endObject();
        return "";
    }

    private String readItems(JsonReader in) throws IOException {
        in.beginArray();
        while (in.hasNext()) {
            items.add(new Data(place, in));
        }
        in.endArray();
        return "";
    }

    Data get(String key) {
        Data member = members.get(key);
        if (member == null) {
            throw new IllegalStateException(place + ": \"" + key + "\" is missing beside " + members.keySet());
        }
        return member;
    }

    Optional<Data> find(String key) {
        return members.containsKey(key) ? Optional.of(get(key)) : Optional.empty();
    }

    Set<String> keys() {
        return members.keySet();
    }

    /** The items of an array, each converted. */
    <T> List<T> list(String key, Function<Data, T> convert) {
        List<T> result = new ArrayList<>();
        for (Data item : get(key).items) {
            result.add(convert.apply(item));
        }
        return List.copyOf(result);
    }

    String text() {
        return text;
    }

    String text(String key) {
        return get(key).text;
    }

    int integer(String key) {
        return Integer.parseInt(text(key));
    }

    int hex(String key) {
        return Integer.parseInt(text(key), 16);
    }

    double number(String key) {
        return Double.parseDouble(text(key));
    }

    boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }
}
