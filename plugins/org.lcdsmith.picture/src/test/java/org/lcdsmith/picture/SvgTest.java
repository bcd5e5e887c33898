package org.lcdsmith.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.lcdsmith.hardware.DisplaySpec;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
    private final DisplaySpec spec = Frames.spec("NC1602A");

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    /** NC1602A: dots of 0.56 x 0.66 mm, 0.6 x 0.7 mm apart, in cells 3.55 x 5.94 mm apart. */
    @Test
    void theLitDotsLieWhereTheDatasheetPutsThem() throws Exception {
        NodeList paths = parse(Pictures.svg(spec, List.of(new Captioned("s", Frames.text(spec, "`", " `")))))
                .getElementsByTagName("path");
        Element lit = (Element) paths.item(paths.getLength() - 1);
        assertEquals(spec.panel().lit(), Integer.decode(lit.getAttribute("fill")));
        List<int[]> dots = Pattern.compile("M(\\d+) (\\d+)h56v66h-56z")
                .matcher(lit.getAttribute("d"))
                .results()
                .map(dot -> new int[] {Integer.parseInt(dot.group(1)), Integer.parseInt(dot.group(2))})
                .toList();
        assertEquals(
                List.of("0 0", "60 70", "120 140", "355 594", "415 664", "475 734"),
                dots.stream()
                        .map(dot -> (dot[0] - dots.get(0)[0]) + " " + (dot[1] - dots.get(0)[1]))
                        .toList());
    }

    @Test
    void titlesStayText() throws Exception {
        String title = "</text><script>&amp;]]>\"Küche\" \uD83D\uDE00";
        String svg = Pictures.svg(
                spec,
                List.of(new Captioned(title, Frames.text(spec)), new Captioned("\0\uD800\uFFFF", Frames.text(spec))));
        Document document = parse(svg);
        assertEquals(title, document.getElementsByTagName("text").item(0).getTextContent());
        assertEquals(
                "\uFFFD".repeat(3),
                document.getElementsByTagName("text").item(1).getTextContent());
        assertTrue(
                document.getElementsByTagName("title").item(0).getTextContent().startsWith(title));
        assertTrue(svg.chars().allMatch(c -> c < 0x80));
    }
}
