// The workloads with quicktemplate, as a C archive that runs inside the benchmark.
package main

// #include <stddef.h>
import "C"

import (
	"encoding/json"
	"unsafe"

	"github.com/valyala/quicktemplate"
)

// workload has the fields of all four.
type workload struct {
	Rows  []struct{ Cells []int }
	Year  int
	Teams []struct {
		Name   string
		Points int
	}
	Sender                                  struct{ Name, Street, City string }
	Title, Surname, Carrier, Tracking, City string
	OrderID                                 int `json:"order_id"`
	ItemCount                               int `json:"item_count"`
	Days, Points                            int
	Member                                  bool
	Comments                                []struct {
		ID           int
		Author, Body string
	}
}

var (
	decoded   []*workload
	templates = map[string]func(*quicktemplate.Writer, *workload){
		"table": streamtable, "league": streamleague, "letter": streamletter, "comments": streamcomments,
	}
	output quicktemplate.ByteBuffer
	writer = quicktemplate.AcquireWriter(&output)
)

// Gives the number by which quicktemplate_run knows this data.
//
//export quicktemplate_decode
func quicktemplate_decode(text *C.char) C.size_t {
	data := new(workload)
	if err := json.Unmarshal([]byte(C.GoString(text)), data); err != nil {
		panic(err)
	}
	decoded = append(decoded, data)
	return C.size_t(len(decoded) - 1)
}

//export quicktemplate_run
func quicktemplate_run(name *C.char, first, count, passes C.size_t, buf *C.char, size C.size_t) C.size_t {
	render := templates[C.GoString(name)]
	for ; passes > 0; passes-- {
		for _, data := range decoded[first : first+count] {
			output.Reset()
			render(writer, data)
		}
	}
	return C.size_t(copy(unsafe.Slice((*byte)(unsafe.Pointer(buf)), size), output.B))
}

func main() {}
