package ndprove.elab;

import ndprove.elab.scope.Namespace;

/** What importing a module gives. */
public record ModuleInterface(Namespace namespace, Builtins builtins) {}
