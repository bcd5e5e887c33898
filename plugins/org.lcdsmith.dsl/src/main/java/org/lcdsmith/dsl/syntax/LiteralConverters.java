package org.lcdsmith.dsl.syntax;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Tells Xtext how each literal of the grammar becomes a value. */
@com.google.inject.Singleton
@NonNullByDefault({})
public class LiteralConverters extends AbstractDeclarativeValueConverterService {
    private record Converter<T>(Function<String, T> reader, Function<T, String> writer) implements IValueConverter<T> {
        @Override
        public T toValue(String literal, INode node) {
            // The parser asks for a value even where an error left it no token.
            return literal == null ? null : reader.apply(literal);
        }

        @Override
        public String toString(T value) {
            return writer.apply(value);
        }
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new Converter<>(LiteralText::unquote, LiteralText::quote);
    }

    @ValueConverter(rule = "Number")
    public IValueConverter<BigDecimal> number() {
        return new Converter<>(LiteralText::number, BigDecimal::toPlainString);
    }

    @ValueConverter(rule = "RowNumber")
    public IValueConverter<Integer> rowNumber() {
        return count("%d");
    }

    @ValueConverter(rule = "ColumnNumber")
    public IValueConverter<Integer> columnNumber() {
        return count("%d");
    }

    @ValueConverter(rule = "Width")
    public IValueConverter<Integer> width() {
        return count("%d");
    }

    @ValueConverter(rule = "BusAddress")
    public IValueConverter<Integer> busAddress() {
        return count("0x%02X");
    }

    @ValueConverter(rule = "CharacterCode")
    public IValueConverter<Integer> characterCode() {
        return new Converter<>(LiteralText::romCode, count("0x%02X")::toString);
    }

    private static IValueConverter<Integer> count(String format) {
        return new Converter<>(LiteralText::count, value -> String.format(Locale.ROOT, format, value));
    }
}
