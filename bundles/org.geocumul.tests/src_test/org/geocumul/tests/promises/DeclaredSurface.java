package org.geocumul.tests.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What the plugin.xml files offer: extension points, models with their settings, and formats. */
final class DeclaredSurface {
  private final SortedSet<String> facts = new TreeSet<>();

  private DeclaredSurface() {}

  static SortedSet<String> of(Path checkout) throws IOException {
    DeclaredSurface surface = new DeclaredSurface();
    for (Path bundle : bundlesWith(checkout, "plugin.xml")) {
      Element plugin = parse(bundle.resolve("plugin.xml"));
      for (Element point : within(plugin, "extension-point")) {
        surface.addPoint(
            bundle.getFileName() + "." + point.getAttribute("id"),
            parse(bundle.resolve(point.getAttribute("schema"))));
      }
      within(plugin, "model").forEach(surface::addModel);
      within(plugin, "reader")
          .forEach(reader -> surface.facts.add("format " + reader.getAttribute("label")));
    }
    return surface.facts;
  }

  static List<Path> bundlesWith(Path checkout, String file) throws IOException {
    try (Stream<Path> bundles = Files.list(checkout.resolve("bundles"))) {
      return bundles.filter(bundle -> Files.exists(bundle.resolve(file))).toList();
    }
  }

  private void addPoint(String id, Element schema) {
    for (Element element : within(schema, "element")) {
      if (!element.hasAttribute("name")) {
        continue;
      }
      String owner = "point " + id + " <" + element.getAttribute("name") + ">";
      facts.add(owner + Promises.OPEN);
      for (Element child : within(element, "element")) {
        addPart(owner, "<" + child.getAttribute("ref") + ">", !isOptional(child));
      }
      for (Element attribute : within(element, "attribute")) {
        String name = attribute.getAttribute("name");
        addPart(owner, name, attribute.getAttribute("use").equals("required"));
        if (attribute.hasAttribute("value")) {
          facts.add(owner + " " + name + " defaults to " + attribute.getAttribute("value"));
        }
        within(attribute, "enumeration")
            .forEach(word -> addPart(owner, name + "=" + word.getAttribute("value"), false));
      }
    }
  }

  private static boolean isOptional(Element child) {
    return Stream.of(child, (Element) child.getParentNode())
        .anyMatch(part -> part.getAttribute("minOccurs").equals("0"));
  }

  private void addPart(String owner, String part, boolean isRequired) {
    facts.add(owner + " takes " + part);
    if (isRequired) {
      facts.add(owner + Promises.DEMANDS + part);
    }
  }

  private void addModel(Element model) {
    String id = "model " + model.getAttribute("id");
    facts.add(id);
    for (Element setting : within(model, "setting")) {
      String owner = id + " " + setting.getAttribute("key");
      facts.add(owner + Promises.OPEN);
      facts.add(owner + " is of the type " + setting.getAttribute("type"));
      facts.add(owner + " defaults to " + setting.getAttribute("default"));
      Stream.of(setting.getAttribute("choices").split(","))
          .filter(choice -> !choice.isBlank())
          .forEach(choice -> addPart(owner, choice.strip(), false));
      Map.of("minimum", "at least ", "maximum", "at most ")
          .forEach(
              (bound, words) -> {
                if (setting.hasAttribute(bound)) {
                  facts.add(owner + Promises.DEMANDS + words + setting.getAttribute(bound));
                }
              });
    }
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
