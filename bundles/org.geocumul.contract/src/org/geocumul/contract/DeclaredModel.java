package org.geocumul.contract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.geocumul.api.model.CovarianceModel;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A model in a plugin.xml, read without the extension registry, which needs OSGi. */
record DeclaredModel(String id, String className, Map<String, String> defaults) {
  private static final String POINT = "org.geocumul.api.covarianceModels";

  static List<DeclaredModel> read(Path pluginXml) {
    List<DeclaredModel> models =
        children(root(pluginXml), "extension").stream()
            .filter(extension -> extension.getAttribute("point").equals(POINT))
            .flatMap(extension -> children(extension, "model").stream())
            .map(DeclaredModel::of)
            .toList();
    if (models.isEmpty()) {
      throw new AssertionError(pluginXml + " declares no model for " + POINT);
    }
    return models;
  }

  CovarianceModel create() {
    try {
      return Class.forName(className, true, Thread.currentThread().getContextClassLoader())
          .asSubclass(CovarianceModel.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new AssertionError(
          className
              + " must be a public CovarianceModel, with a public constructor without arguments",
          e);
    }
  }

  private static DeclaredModel of(Element model) {
    Map<String, String> defaults = new TreeMap<>();
    for (Element setting : children(model, "setting")) {
      defaults.put(setting.getAttribute("key"), setting.getAttribute("default"));
    }
    return new DeclaredModel(model.getAttribute("id"), model.getAttribute("class"), defaults);
  }

  private static Element root(Path file) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
