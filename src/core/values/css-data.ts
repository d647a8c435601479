// Written by `npm run css-data` from @webref/css and css-tree. Names have no vendor prefix.

/** On each line, a shorthand or an alias and then what it sets. `~` is the first name. */
export const SETS: string = `animation ~-delay ~-direction ~-duration ~-fill-mode ~-iteration-count ~-name ~-play-state ~-range ~-timeline ~-timing-function ~-trigger
animation-delay ~-end ~-start
animation-range ~-end ~-start
background ~-attachment ~-blend-mode ~-clip ~-color ~-image ~-origin ~-position ~-repeat ~-size
background-position ~-x ~-y
block-step ~-align ~-insert ~-round ~-size
border ~-color ~-image ~-style ~-width
border-after border-block-end
border-after-color border-block-end-color
border-after-style border-block-end-style
border-after-width border-block-end-width
border-before border-block-start
border-before-color border-block-start-color
border-before-style border-block-start-style
border-before-width border-block-start-width
border-block ~-end ~-start
border-block-clip border-block-end-clip border-block-start-clip
border-block-color border-block-end-color border-block-start-color
border-block-end ~-color ~-style ~-width
border-block-end-radius border-end-end-radius border-end-start-radius
border-block-start ~-color ~-style ~-width
border-block-start-radius border-start-end-radius border-start-start-radius
border-block-style border-block-end-style border-block-start-style
border-block-width border-block-end-width border-block-start-width
border-bottom ~-color ~-style ~-width
border-bottom-radius border-bottom-left-radius border-bottom-right-radius
border-clip border-bottom-clip border-left-clip border-right-clip border-top-clip
border-color border-bottom-color border-left-color border-right-color border-top-color
border-end border-inline-end
border-end-color border-inline-end-color
border-end-style border-inline-end-style
border-end-width border-inline-end-width
border-image ~-outset ~-repeat ~-slice ~-source ~-width
border-inline ~-end ~-start
border-inline-clip border-inline-end-clip border-inline-start-clip
border-inline-color border-inline-end-color border-inline-start-color
border-inline-end ~-color ~-style ~-width
border-inline-end-radius border-end-end-radius border-start-end-radius
border-inline-start ~-color ~-style ~-width
border-inline-start-radius border-end-start-radius border-start-start-radius
border-inline-style border-inline-end-style border-inline-start-style
border-inline-width border-inline-end-width border-inline-start-width
border-left ~-color ~-style ~-width
border-left-radius border-bottom-left-radius border-top-left-radius
border-radius border-bottom-left-radius border-bottom-right-radius border-top-left-radius border-top-right-radius
border-right ~-color ~-style ~-width
border-right-radius border-bottom-right-radius border-top-right-radius
border-spacing border-horizontal-spacing border-vertical-spacing
border-start border-inline-start
border-start-color border-inline-start-color
border-start-style border-inline-start-style
border-start-width border-inline-start-width
border-style border-bottom-style border-left-style border-right-style border-top-style
border-top ~-color ~-style ~-width
border-top-radius border-top-left-radius border-top-right-radius
border-width border-bottom-width border-left-width border-right-width border-top-width
box-shadow ~-blur ~-color ~-offset ~-position ~-spread
caret ~-animation ~-color ~-shape
color-adjust print-~
column-break-after break-after
column-break-before break-before
column-break-inside break-inside
column-rule ~-color ~-style ~-width
column-rule-inset ~-cap-end ~-cap-start ~-junction-end ~-junction-start
column-rule-inset-cap ~-end ~-start
column-rule-inset-end column-rule-inset-cap-end column-rule-inset-junction-end
column-rule-inset-junction ~-end ~-start
column-rule-inset-start column-rule-inset-cap-start column-rule-inset-junction-start
columns column-count column-height column-width column-wrap
contain-intrinsic-size contain-intrinsic-height contain-intrinsic-width
container ~-name ~-type
corner border-radius ~-shape
corner-block-end border-block-end-radius ~-shape
corner-block-end-shape corner-end-end-shape corner-end-start-shape
corner-block-start border-block-start-radius ~-shape
corner-block-start-shape corner-start-end-shape corner-start-start-shape
corner-bottom border-bottom-radius ~-shape
corner-bottom-left border-bottom-left-radius ~-shape
corner-bottom-right border-bottom-right-radius ~-shape
corner-bottom-shape corner-bottom-left-shape corner-bottom-right-shape
corner-end-end border-end-end-radius ~-shape
corner-end-start border-end-start-radius ~-shape
corner-inline-end border-inline-end-radius ~-shape
corner-inline-end-shape corner-end-end-shape corner-start-end-shape
corner-inline-start border-inline-start-radius ~-shape
corner-inline-start-shape corner-end-start-shape corner-start-start-shape
corner-left border-left-radius ~-shape
corner-left-shape corner-bottom-left-shape corner-top-left-shape
corner-right border-right-radius ~-shape
corner-right-shape corner-bottom-right-shape corner-top-right-shape
corner-shape corner-bottom-left-shape corner-bottom-right-shape corner-top-left-shape corner-top-right-shape
corner-start-end border-start-end-radius ~-shape
corner-start-start border-start-start-radius ~-shape
corner-top border-top-radius ~-shape
corner-top-left border-top-left-radius ~-shape
corner-top-right border-top-right-radius ~-shape
corner-top-shape corner-top-left-shape corner-top-right-shape
cue ~-after ~-before
flex ~-basis ~-grow ~-shrink
flex-flow flex-direction flex-wrap
font ~-family ~-feature-settings ~-kerning ~-language-override ~-optical-sizing ~-size ~-size-adjust ~-stretch ~-style ~-variant ~-variation-settings ~-weight line-height
font-stretch font-width
font-synthesis ~-small-caps ~-style ~-weight
font-variant ~-alternates ~-caps ~-east-asian ~-emoji ~-ligatures ~-numeric ~-position
gap column-~ row-~
grid ~-auto-columns ~-auto-flow ~-auto-rows ~-template-areas ~-template-columns ~-template-rows
grid-area grid-column-end grid-column-start grid-row-end grid-row-start
grid-column ~-end ~-start
grid-column-gap column-gap
grid-gap gap
grid-row ~-end ~-start
grid-row-gap row-gap
grid-template ~-areas ~-columns ~-rows
inset bottom left right top
inset-block ~-end ~-start
inset-inline ~-end ~-start
interest-delay ~-end ~-start
line-clamp block-ellipsis continue max-lines
list-style ~-image ~-position ~-type
logical-height block-size
logical-width inline-size
margin ~-bottom ~-left ~-right ~-top
margin-after margin-block-end
margin-before margin-block-start
margin-block ~-end ~-start
margin-end margin-inline-end
margin-inline ~-end ~-start
margin-start margin-inline-start
marker ~-end ~-mid ~-start
mask ~-border ~-clip ~-composite ~-image ~-mode ~-origin ~-position ~-repeat ~-size
mask-border ~-mode ~-outset ~-repeat ~-slice ~-source ~-width
mask-box-image mask-border
mask-box-image-outset mask-border-outset
mask-box-image-repeat mask-border-repeat
mask-box-image-slice mask-border-slice
mask-box-image-source mask-border-source
mask-box-image-width mask-border-width
max-logical-height max-block-size
max-logical-width max-inline-size
max-size max-height max-width
min-logical-height min-block-size
min-logical-width min-inline-size
min-size min-height min-width
offset ~-anchor ~-distance ~-path ~-position ~-rotate
outline ~-color ~-style ~-width
overflow ~-x ~-y
overflow-clip-margin ~-bottom ~-left ~-right ~-top
overflow-clip-margin-block ~-end ~-start
overflow-clip-margin-inline ~-end ~-start
overscroll-behavior ~-x ~-y
padding ~-bottom ~-left ~-right ~-top
padding-after padding-block-end
padding-before padding-block-start
padding-block ~-end ~-start
padding-end padding-inline-end
padding-inline ~-end ~-start
padding-start padding-inline-start
page-break-after break-after
page-break-before break-before
page-break-inside break-inside
pause ~-after ~-before
place-content align-content justify-content
place-items align-items justify-items
place-self align-self justify-self
pointer-timeline ~-axis ~-name
position-try ~-fallbacks ~-order
rest ~-after ~-before
row-rule ~-color ~-style ~-width
row-rule-inset ~-cap-end ~-cap-start ~-junction-end ~-junction-start
row-rule-inset-cap ~-end ~-start
row-rule-inset-end row-rule-inset-cap-end row-rule-inset-junction-end
row-rule-inset-junction ~-end ~-start
row-rule-inset-start row-rule-inset-cap-start row-rule-inset-junction-start
rule column-~ row-~
rule-break column-~ row-~
rule-color column-~ row-~
rule-inset column-~ row-~
rule-inset-cap column-~ row-~
rule-inset-end column-~ row-~
rule-inset-junction column-~ row-~
rule-inset-start column-~ row-~
rule-style column-~ row-~
rule-visibility-items column-~ row-~
rule-width column-~ row-~
scroll-margin ~-bottom ~-left ~-right ~-top
scroll-margin-block ~-end ~-start
scroll-margin-inline ~-end ~-start
scroll-padding ~-bottom ~-left ~-right ~-top
scroll-padding-block ~-end ~-start
scroll-padding-inline ~-end ~-start
scroll-snap-margin scroll-margin
scroll-snap-margin-bottom scroll-margin-bottom
scroll-snap-margin-left scroll-margin-left
scroll-snap-margin-right scroll-margin-right
scroll-snap-margin-top scroll-margin-top
scroll-timeline ~-axis ~-name
size height width
supported-color-schemes color-scheme
text-align ~-all ~-last
text-decoration ~-color ~-line ~-style ~-thickness
text-decoration-skip ~-box ~-ink ~-self ~-spaces
text-emphasis ~-color ~-style
text-spacing text-autospace ~-trim
text-stroke ~-color ~-width
text-wrap ~-mode ~-style
timeline-trigger ~-name ~-range ~-source
timeline-trigger-activation-range ~-end ~-start
timeline-trigger-active-range ~-end ~-start
timeline-trigger-range timeline-trigger-activation-range timeline-trigger-active-range
transform rotate scale translate
transition ~-behavior ~-delay ~-duration ~-property ~-timing-function
vertical-align alignment-baseline baseline-shift baseline-source
view-timeline ~-axis ~-name
white-space text-wrap-mode ~-collapse
word-wrap overflow-wrap`;

/** On each line, a flow-relative property and the two that it can stand for. */
export const FLOW_RELATIVE: string = `background-position-block background-position-y background-position-x
background-position-inline background-position-x background-position-y
background-repeat-block background-repeat-y background-repeat-x
background-repeat-inline background-repeat-x background-repeat-y
block-size height width
border-block-end-clip border-bottom-clip border-bottom-clip
border-block-end-color border-bottom-color border-bottom-color
border-block-end-style border-bottom-style border-bottom-style
border-block-end-width border-bottom-width border-bottom-width
border-block-start-clip border-top-clip border-top-clip
border-block-start-color border-top-color border-top-color
border-block-start-style border-top-style border-top-style
border-block-start-width border-top-width border-top-width
border-end-end-radius border-bottom-right-radius border-bottom-left-radius
border-end-start-radius border-bottom-left-radius border-bottom-right-radius
border-inline-end-clip border-right-clip border-left-clip
border-inline-end-color border-right-color border-left-color
border-inline-end-style border-right-style border-left-style
border-inline-end-width border-right-width border-left-width
border-inline-start-clip border-left-clip border-right-clip
border-inline-start-color border-left-color border-right-color
border-inline-start-style border-left-style border-right-style
border-inline-start-width border-left-width border-right-width
border-start-end-radius border-top-right-radius border-top-left-radius
border-start-start-radius border-top-left-radius border-top-right-radius
contain-intrinsic-block-size contain-intrinsic-height contain-intrinsic-width
contain-intrinsic-inline-size contain-intrinsic-width contain-intrinsic-height
corner-end-end-shape corner-bottom-right-shape corner-bottom-left-shape
corner-end-start-shape corner-bottom-left-shape corner-bottom-right-shape
corner-start-end-shape corner-top-right-shape corner-top-left-shape
corner-start-start-shape corner-top-left-shape corner-top-right-shape
inline-size width height
inset-block-end bottom bottom
inset-block-start top top
inset-inline-end right left
inset-inline-start left right
margin-block-end margin-bottom margin-bottom
margin-block-start margin-top margin-top
margin-inline-end margin-right margin-left
margin-inline-start margin-left margin-right
max-block-size max-height max-width
max-inline-size max-width max-height
min-block-size min-height min-width
min-inline-size min-width min-height
overflow-block overflow-y overflow-x
overflow-clip-margin-block-end overflow-clip-margin-bottom overflow-clip-margin-bottom
overflow-clip-margin-block-start overflow-clip-margin-top overflow-clip-margin-top
overflow-clip-margin-inline-end overflow-clip-margin-right overflow-clip-margin-left
overflow-clip-margin-inline-start overflow-clip-margin-left overflow-clip-margin-right
overflow-inline overflow-x overflow-y
overscroll-behavior-block overscroll-behavior-y overscroll-behavior-x
overscroll-behavior-inline overscroll-behavior-x overscroll-behavior-y
padding-block-end padding-bottom padding-bottom
padding-block-start padding-top padding-top
padding-inline-end padding-right padding-left
padding-inline-start padding-left padding-right
scroll-margin-block-end scroll-margin-bottom scroll-margin-bottom
scroll-margin-block-start scroll-margin-top scroll-margin-top
scroll-margin-inline-end scroll-margin-right scroll-margin-left
scroll-margin-inline-start scroll-margin-left scroll-margin-right
scroll-padding-block-end scroll-padding-bottom scroll-padding-bottom
scroll-padding-block-start scroll-padding-top scroll-padding-top
scroll-padding-inline-end scroll-padding-right scroll-padding-left
scroll-padding-inline-start scroll-padding-left scroll-padding-right`;

/** Properties that take a plain number, and no length. */
export const NUMBERS: string = `animation-iteration-count
aspect-ratio
bookmark-level
border-image
border-image-slice
box-flex
box-flex-group
box-ordinal-group
column-count
column-span
fill-opacity
flex-grow
flex-line-count
flex-negative
flex-order
flex-positive
flex-shrink
float-defer
flood-opacity
font-size-adjust
font-weight
force-broken-image-icon
grid-area
grid-column
grid-column-end
grid-column-start
grid-row
grid-row-end
grid-row-start
hyphenate-limit-after
hyphenate-limit-before
hyphenate-limit-chars
hyphenate-limit-lines
initial-letter
line-clamp
mask-border
mask-border-slice
mask-box-image
mask-box-image-slice
math-depth
max-lines
opacity
order
orphans
reading-order
scale
shape-image-threshold
stop-opacity
stroke-miterlimit
stroke-opacity
voice-balance
widows
z-index
zoom`;

/** Properties that take a time. */
export const TIMES: string = `animation
animation-delay
animation-delay-end
animation-delay-start
animation-duration
interest-delay
interest-delay-end
interest-delay-start
pause
pause-after
pause-before
rest
rest-after
rest-before
transition
transition-delay
transition-duration
voice-duration`;

/** Properties that take an angle, and no length. */
export const ANGLES: string = `glyph-orientation-horizontal
glyph-orientation-vertical
image-orientation
offset-rotate
rotate`;
