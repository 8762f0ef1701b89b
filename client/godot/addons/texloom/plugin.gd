@tool
extends EditorPlugin
## The nodes register themselves by their class names, so there is nothing to set up.
