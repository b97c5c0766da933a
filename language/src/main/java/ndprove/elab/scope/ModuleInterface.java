package ndprove.elab.scope;

/** What importing a module gives. */
public record ModuleInterface(Namespace namespace, BuiltinTypes builtins) {}
