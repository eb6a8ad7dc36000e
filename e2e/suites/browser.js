import { assertThat, softly } from '@sooth/fluent';
import { platformFaults } from './platform.js';

function element(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content.firstChild;
}

const list = element('<ul><li>a</li><li>b</li></ul>');
const other = document.body.appendChild(document.createElement('iframe')).contentWindow;
const source = `({ list: [1], map: new Map([[1, new Date(5)]]), url: new URL('http://a.test/'), bytes: Uint8Array.of(1), error: new DOMException('a') })`;

const bodies = {
  equalNodes: () =>
    assertThat(element('<p id="a" class="b">c</p>')).isEqualTo(
      element('<p class="b" id="a">c</p>'),
    ),
  unequalNodes: () => assertThat(element('<p id="a">c</p>')).isEqualTo(element('<p id="b">c</p>')),
  printedNodes: () => assertThat([element('<b>a</b>'), element('text')]).isEmpty(),
  nodeList: () =>
    assertThat(list.querySelectorAll('li'))
      .hasSize(2)
      .containsExactly(element('<li>b</li>'), element('<li>a</li>')),
  equalNodeLists: () => assertThat(list.childNodes).isEqualTo(list.cloneNode(true).childNodes),
  unequalNodeLists: () =>
    assertThat(list.childNodes).isEqualTo(element('<ul><li>a</li><li>c</li></ul>').childNodes),
  iframeValues: () => assertThat(other.eval(source)).isEqualTo(window.eval(source)),
  iframeDifference: () => assertThat(other.eval('new Set([1])')).isEqualTo(new Set([2])),
  iframeNode: () =>
    assertThat(other.document.createElement('p'))
      .isInstanceOf(HTMLElement)
      .isEqualTo(element('<p></p>')),
  iframeError: () =>
    assertThat(other.eval('Promise.reject(new TypeError("a"))'))
      .rejection()
      .isInstanceOf(TypeError),
  bytes: () => assertThat(Uint8Array.of(1, 2)).isNotEqualTo(Uint8Array.of(1, 3)),
  stream: () => assertThat(new Blob(['a']).stream()).succeedsWith([Uint8Array.of(97)]),
  soft: () => softly((expect) => expect.that(1).isAtLeast(1)),
};

window.platformFaults = () => platformFaults(window);

/** Gives each test's failure message, or `passed`. */
window.runSuite = async () => {
  const results = {};
  for (const [name, body] of Object.entries(bodies)) {
    try {
      await body();
      results[name] = 'passed';
    } catch (error) {
      results[name] = error.message;
    }
  }
  return results;
};

/** The top frame of a failure, which must be this function, although all is one minified file. */
window.topFrame = {
  theTest() {
    try {
      assertThat([1]).containsExactly(2);
    } catch (error) {
      return /^ {4}at .*/m.exec(error.stack)[0];
    }
  },
};
