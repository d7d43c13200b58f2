[MACRO INPUT(LABEL, KEY, VALUE)]<label for="[KEY]">[LABEL]</label><input id="[KEY]" value="[VALUE | ""]">
[END][MACRO CHECK(LABEL, ON)]<label><input type="checkbox"[IF ON] checked[END]>[LABEL]</label>
[END][MACRO FLAG(LABEL, BIT)]<label><input type="checkbox" value="[BIT]"[IF FLAGS & BIT] checked[END]>[LABEL]</label>
[END][MACRO PAGE(TITLE, BODY)]<title>[TITLE]</title>
[BODY]<hr>
[END][MACRO UNUSED()][NO_SUCH_FIELD][END]