// CLike in ANTLR. Actions build the tree, so that ANTLR need not build its own.
grammar AntlrCLike;

program returns [Node node]
  : all=statements EOF { $node = Node.ofAll("program", $all.nodes); }
  ;

statements returns [List<Node> nodes = new ArrayList<>()]
  : (s=statement { $nodes.add($s.node); })*
  ;

block returns [Node node]
  : '{' all=statements '}' { $node = Node.ofAll("block", $all.nodes); }
  ;

statement returns [Node node]
  : 'let' NAME '=' e=expression ';' { $node = Node.of("let", Node.of($NAME.text), $e.node); }
  | 'if' '(' e=expression ')' b=block no=otherwise { $node = Node.of("if", $e.node, $b.node, $no.node); }
  | 'while' '(' e=expression ')' b=block { $node = Node.of("while", $e.node, $b.node); }
  | 'return' e=expression ';' { $node = Node.of("return", $e.node); }
  | b=block { $node = $b.node; }
  | e=expression { $node = $e.node; } ('=' v=expression { $node = Node.of("=", $e.node, $v.node); })? ';'
  ;

otherwise returns [Node node]
  : 'else' s=statement { $node = $s.node; }
  | { $node = Node.of("block"); }
  ;

expression returns [Node node]
  : a=expression '(' all=arguments ')' { $node = Node.of("call", $a.node, Node.ofAll("arguments", $all.nodes)); }
  | a=expression '[' b=expression ']' { $node = Node.of("index", $a.node, $b.node); }
  | op=('-' | '!') a=expression { $node = Node.of($op.text, $a.node); }
  | a=expression op=('*' | '/' | '%') b=expression { $node = Node.of($op.text, $a.node, $b.node); }
  | a=expression op=('+' | '-') b=expression { $node = Node.of($op.text, $a.node, $b.node); }
  | a=expression op=('<=' | '>=' | '==' | '!=' | '<' | '>') b=expression { $node = Node.of($op.text, $a.node, $b.node); }
  | a=expression '&&' b=expression { $node = Node.of("&&", $a.node, $b.node); }
  | a=expression '||' b=expression { $node = Node.of("||", $a.node, $b.node); }
  | NAME { $node = Node.of($NAME.text); }
  | NUMBER { $node = Node.of(Double.valueOf($NUMBER.text)); }
  | STRING { $node = Node.string(Escapes.unquote($STRING.text)); }
  | '(' a=expression ')' { $node = $a.node; }
  ;

arguments returns [List<Node> nodes = new ArrayList<>()]
  : (e=expression { $nodes.add($e.node); } (',' e=expression { $nodes.add($e.node); })*)?
  ;

NAME : [a-zA-Z_] [a-zA-Z_0-9]* ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '"' (~["\\\r\n] | '\\' .)* '"' ;
SPACE : [ \t\r\n]+ -> skip ;
LINE_COMMENT : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;
