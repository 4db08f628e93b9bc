package org.parallaxkit.internal.material.project;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The elements of a MaterialX file. It may have no DTD, so nothing outside it is read. */
final class MaterialXDocument {
    private static final String MAX_NESTING = "32";

    /** MaterialX's own parser lets these stand in a file's name as they are, which XML does not. */
    private static final Pattern TOKEN = Pattern.compile("<(UDIM|UVTILE)>");

    private static final String BY_NAME = "children by name";

    private MaterialXDocument() {}

    static Element parse(MaterialFile file) {
        if (file.text().contains("<!DOCTYPE")) {
            throw file.error("declares a DTD or an XML entity, which is not supported; remove its DOCTYPE");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_NESTING);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The parser's own handler would print to the console.
            parser.setErrorHandler(new DefaultHandler());
            Element root = parser.parse(new InputSource(
                            new StringReader(TOKEN.matcher(file.text().strip()).replaceAll("&lt;$1&gt;"))))
                    .getDocumentElement();
            if (!root.getTagName().equals("materialx")) {
                throw file.error("is not MaterialX: it holds a " + root.getTagName());
            }
            return root;
        } catch (SAXParseException e) {
            throw file.error("is not valid XML in line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw file.error("cannot be read as XML: " + e.getMessage());
        }
    }

    static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** The child of a name, which is an input if the parent is a node, and a node if the parent is a graph. */
    static Optional<Element> child(Node parent, String name) {
        // A document may have thousands of children, so each parent keeps an index of its own.
        if (parent.getUserData(BY_NAME) == null) {
            Map<String, Element> index = new HashMap<>();
            children(parent).forEach(child -> index.putIfAbsent(child.getAttribute("name"), child));
            parent.setUserData(BY_NAME, index, null);
        }
        return Optional.ofNullable((Element) ((Map<?, ?>) parent.getUserData(BY_NAME)).get(name));
    }

    /** An attribute that holds for an element and everything in it. */
    static String inherited(Element element, String attribute) {
        for (Node each = element; each instanceof Element scope; each = each.getParentNode()) {
            if (scope.hasAttribute(attribute)) {
                return scope.getAttribute(attribute);
            }
        }
        return "";
    }
}
