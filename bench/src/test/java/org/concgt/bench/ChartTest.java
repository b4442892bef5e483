package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void aPointLiesAtTheLabelsOfItsValues() throws Exception {
    List<Chart.Point> points =
        List.of(new Chart.Point(10, 0.03), new Chart.Point(1e6, 0.1), new Chart.Point(1e9, 4));
    String text =
        Chart.draw("title", "", "unit", List.of(new Chart.Line("a < b", "red", "none", points)));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)));
    XPath path = XPathFactory.newInstance().newXPath();
    assertThat(path.evaluate("//circle[2]/@cx", svg))
        .isNotEmpty()
        .isEqualTo(path.evaluate("//text[.='1 million']/@x", svg));
    assertThat(path.evaluate("//circle[2]/@cy", svg))
        .isEqualTo(path.evaluate("//text[.='0.1']/@y", svg));
    assertThat(path.evaluate("//text[.='a < b']/@y", svg))
        .isEqualTo(path.evaluate("//circle[3]/@cy", svg));
  }
}
