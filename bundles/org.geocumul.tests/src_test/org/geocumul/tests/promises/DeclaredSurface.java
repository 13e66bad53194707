package org.geocumul.tests.promises;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a plugin.xml offers: its extension points' attributes, and its models' settings. */
final class DeclaredSurface {
  private DeclaredSurface() {}

  static List<String> of(Path pluginXml) throws IOException {
    List<String> lines = new ArrayList<>();
    Element plugin = parse(pluginXml);
    for (Element point : within(plugin, "extension-point")) {
      Element schema = parse(pluginXml.resolveSibling(point.getAttribute("schema")));
      for (Element element : within(schema, "element")) {
        String owner =
            "point " + point.getAttribute("id") + " <" + element.getAttribute("name") + "> ";
        for (Element attribute : within(element, "attribute")) {
          String name = owner + attribute.getAttribute("name");
          lines.add(attribute.getAttribute("use").equals("required") ? name + ", required" : name);
          within(attribute, "enumeration")
              .forEach(choice -> lines.add(name + "=" + choice.getAttribute("value")));
        }
      }
    }
    for (Element model : within(plugin, "model")) {
      String owner = "model " + model.getAttribute("id");
      lines.add(owner);
      for (Element setting : within(model, "setting")) {
        String choices = setting.getAttribute("choices");
        for (String value :
            choices.isEmpty()
                ? new String[] {"<" + setting.getAttribute("type") + ">"}
                : choices.split(",")) {
          lines.add(owner + " " + setting.getAttribute("key") + "=" + value.strip());
        }
      }
    }
    return lines;
  }

  private static List<Element> within(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element parse(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " is not XML", e);
    }
  }
}
