/* XML: text, quoted values, comments and CDATA sections take data, and names do not. */
#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum xml_state {
    XML_TEXT,
    XML_OPENING, /* `opening` holds what has followed the < */
    XML_TAG,     /* or a declaration */
    XML_VALUE,
    XML_COMMENT,
    XML_CDATA,
    XML_INSTRUCTION
};

struct xml {
    unsigned char state;
    unsigned char closers; /* how many of the bytes that come before the closing > were just read */
    char quote;
    struct word opening;
};

static const struct refusal in_tag = {
    "in a tag, outside the quotes of a value",
    "put the value in quotes, choose among fixed names with branches, or write < as &lt;"};

static void read_in_tag(struct xml *xml, char byte)
{
    if (byte == '"' || byte == '\'')
        *xml = (struct xml){.state = XML_VALUE, .quote = byte};
    else /* A DOCTYPE's [ starts a list of further declarations. */
        *xml = (struct xml){.state = byte == '>' || byte == '[' ? XML_TEXT : XML_TAG};
}

static void read_opening(struct xml *xml, char byte)
{
    word_add(&xml->opening, byte);
    if (word_is(&xml->opening, "!--"))
        *xml = (struct xml){.state = XML_COMMENT};
    else if (word_is(&xml->opening, "![CDATA["))
        *xml = (struct xml){.state = XML_CDATA};
    else if (word_is(&xml->opening, "?"))
        *xml = (struct xml){.state = XML_INSTRUCTION};
    else if (!word_is_start_of(&xml->opening, "!--") &&
             !word_is_start_of(&xml->opening, "![CDATA["))
        read_in_tag(xml, byte);
}

/* For what ends in `count` times `closer` and then >. */
static void read_until_closed(struct xml *xml, char byte, char closer, unsigned count)
{
    if (byte == '>' && xml->closers == count)
        *xml = (struct xml){.state = XML_TEXT};
    else if (byte != closer)
        xml->closers = 0;
    else if (xml->closers < count)
        xml->closers++;
}

static const struct refusal *read_xml(void *position, char byte)
{
    struct xml *xml = position;

    switch ((enum xml_state)xml->state) {
    case XML_TEXT:
        xml->state = byte == '<' ? XML_OPENING : XML_TEXT;
        break;
    case XML_OPENING:
        read_opening(xml, byte);
        break;
    case XML_TAG:
        read_in_tag(xml, byte);
        break;
    case XML_VALUE:
        if (byte == xml->quote)
            *xml = (struct xml){.state = XML_TAG};
        break;
    case XML_COMMENT:
        read_until_closed(xml, byte, '-', 2);
        break;
    case XML_CDATA:
        read_until_closed(xml, byte, ']', 2);
        break;
    case XML_INSTRUCTION:
        read_until_closed(xml, byte, '?', 1);
        break;
    }
    return NULL;
}

static struct verdict judge_xml(const void *position, const struct tag_site *site)
{
    (void)site;
    switch (((const struct xml *)position)->state) {
    case XML_TEXT:
        return verdict_escape(ESCAPE_XML);
    case XML_VALUE:
    case XML_INSTRUCTION:
        return verdict_escape(ESCAPE_XML_ATTRIBUTE);
    case XML_COMMENT:
        return verdict_escape(ESCAPE_XML_COMMENT);
    case XML_CDATA:
        return verdict_escape(ESCAPE_XML_CDATA);
    default:
        return verdict_refuse(ESCAPE_XML, &in_tag);
    }
}

static void pass_xml(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    (void)trusted;
    read_xml(position, 'x');
}

static const char *describe_xml(const void *position)
{
    static const char *const names[] = {[XML_TEXT] = "text",
                                        [XML_OPENING] = "a tag",
                                        [XML_TAG] = "a tag",
                                        [XML_VALUE] = "an attribute's value",
                                        [XML_COMMENT] = "a comment",
                                        [XML_CDATA] = "a CDATA section",
                                        [XML_INSTRUCTION] = "a processing instruction"};

    return names[((const struct xml *)position)->state];
}

const struct format_rules xml_rules = {.position_size = sizeof(struct xml),
                                       .read = read_xml,
                                       .judge = judge_xml,
                                       .pass = pass_xml,
                                       .describe = describe_xml};
