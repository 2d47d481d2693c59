package org.pursuit.workbench;

import java.util.stream.Stream;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;

/** Turns plugins' declarations into a tree with property sheets. */
final class PluginNodes {
    private PluginNodes() {}

    static Node root(Plugins plugins) {
        return folder(
                "Plugins",
                Stream.of(PluginKind.values())
                        .map(kind -> folder(
                                kind.id() + "s",
                                plugins.all(kind.type()).stream().map(plugin -> leaf(plugin, plugins)))));
    }

    private static Node folder(String name, Stream<Node> contents) {
        Children children = new Children.Array();
        children.add(contents.toArray(Node[]::new));
        Node folder = new AbstractNode(children);
        folder.setName(name);
        return folder;
    }

    private static Node leaf(Plugin plugin, Plugins plugins) {
        Node leaf = new AbstractNode(Children.LEAF) {
            @Override
            protected Sheet createSheet() {
                Sheet.Set defaults = Sheet.createPropertiesSet();
                defaults.setDisplayName("Parameters");
                plugin.parameters(plugins).forEach(parameter -> defaults.put(property(parameter)));
                Sheet sheet = new Sheet();
                sheet.put(defaults);
                return sheet;
            }
        };
        leaf.setName(plugin.id());
        leaf.setShortDescription(plugin.help());
        return leaf;
    }

    private static <T> Node.Property<T> property(Parameter<T> parameter) {
        String help = parameter.help() + " (" + (parameter.range() + " " + parameter.unit()).strip() + ")";
        return new PropertySupport.ReadOnly<>(parameter.name(), parameter.type(), parameter.name(), help) {
            @Override
            public T getValue() {
                return parameter.defaultValue();
            }
        };
    }
}
