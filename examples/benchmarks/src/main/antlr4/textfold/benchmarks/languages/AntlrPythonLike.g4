// PythonLike in ANTLR. LayoutTokens stands between the lexer and the parser, and adds INDENT and DEDENT.
grammar AntlrPythonLike;

tokens { INDENT, DEDENT }

@parser::members {
/** Where the last token that was read ends. */
private int end() {
  return _input.LT(-1).getStopIndex() + 1;
}

/** A node from the token {@code first} to the last that was read. */
private PlacedNode from(Token first, Object label, PlacedNode... children) {
  return PlacedNode.of(label, first.getStartIndex(), end(), children);
}
}

program returns [PlacedNode node] locals [List<PlacedNode> nodes = new ArrayList<>()]
  : (s=statement { $nodes.add($s.node); })* EOF { $node = PlacedNode.around("program", $nodes); }
  ;

statement returns [PlacedNode node]
  : 'def' n=name p=parameters c=clause[from($start, "def", $n.node, $p.node)] { $node = $c.node; }
  | i=conditional { $node = $i.node; }
  | 'while' e=expression c=clause[from($start, "while", $e.node)] { $node = $c.node; }
  | 'return' e=expression { $node = from($start, "return", $e.node); } NEWLINE
  | e=expression { $node = $e.node; } ('=' v=expression { $node = from($start, "=", $e.node, $v.node); })? NEWLINE
  ;

conditional returns [PlacedNode node] locals [List<PlacedNode> nodes = new ArrayList<>()]
  : k='if' e=expression c=clause[from($k, "if", $e.node)] { $nodes.add($c.node); }
    (k='elif' e=expression c=clause[from($k, "elif", $e.node)] { $nodes.add($c.node); })*
    (k='else' c=clause[from($k, "else")] { $nodes.add($c.node); })?
    { $node = PlacedNode.around("conditional", $nodes); }
  ;

clause[PlacedNode head] returns [PlacedNode node] locals [List<PlacedNode> nodes = new ArrayList<>()]
  : ':' NEWLINE INDENT (s=statement { $nodes.add($s.node); })+ DEDENT { $node = PlacedNode.clause($head, $nodes); }
  ;

parameters returns [PlacedNode node] locals [List<PlacedNode> nodes = new ArrayList<>()]
  : OPEN_PAREN (n=name { $nodes.add($n.node); } (',' n=name { $nodes.add($n.node); })*)? CLOSE_PAREN
    { $node = PlacedNode.ofAll("parameters", $start.getStartIndex(), end(), $nodes); }
  ;

expression returns [PlacedNode node]
  : a=expression all=arguments { $node = from($start, "call", $a.node, $all.node); }
  | a=expression OPEN_BRACKET b=expression CLOSE_BRACKET { $node = from($start, "index", $a.node, $b.node); }
  | a=expression '.' n=name { $node = from($start, ".", $a.node, $n.node); }
  | '-' a=expression { $node = from($start, "-", $a.node); }
  | a=expression op=('*' | '/' | '%') b=expression { $node = from($start, $op.text, $a.node, $b.node); }
  | a=expression op=('+' | '-') b=expression { $node = from($start, $op.text, $a.node, $b.node); }
  | a=expression op=('<=' | '>=' | '==' | '!=' | '<' | '>') b=expression { $node = from($start, $op.text, $a.node, $b.node); }
  | 'not' a=expression { $node = from($start, "not", $a.node); }
  | a=expression 'and' b=expression { $node = from($start, "and", $a.node, $b.node); }
  | a=expression 'or' b=expression { $node = from($start, "or", $a.node, $b.node); }
  | n=name { $node = $n.node; }
  | NUMBER { $node = from($start, Double.valueOf($NUMBER.text)); }
  | STRING { $node = PlacedNode.string(Escapes.unquote($STRING.text), $start.getStartIndex(), end()); }
  | OPEN_PAREN a=expression CLOSE_PAREN { $node = $a.node; }
  ;

arguments returns [PlacedNode node] locals [List<PlacedNode> nodes = new ArrayList<>()]
  : OPEN_PAREN (e=expression { $nodes.add($e.node); } (',' e=expression { $nodes.add($e.node); })*)? CLOSE_PAREN
    { $node = PlacedNode.ofAll("arguments", $start.getStartIndex(), end(), $nodes); }
  ;

name returns [PlacedNode node]
  : NAME { $node = from($start, $NAME.text); }
  ;

OPEN_PAREN : '(' ;
CLOSE_PAREN : ')' ;
OPEN_BRACKET : '[' ;
CLOSE_BRACKET : ']' ;
NAME : [a-zA-Z_] [a-zA-Z_0-9]* ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '"' (~["\\\r\n] | '\\' .)* '"' ;
NEWLINE : '\r'? '\n' ;
SPACE : ' '+ -> skip ;
COMMENT : '#' ~[\r\n]* -> skip ;
